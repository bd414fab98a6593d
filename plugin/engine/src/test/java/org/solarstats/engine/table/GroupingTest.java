package org.solarstats.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.Tables;
import org.solarstats.engine.run.InputException;

class GroupingTest {
  private static final Table DATA =
      Tables.csv(
          """
          month,kt
          10,0.1
          2,0.2
          10,
          ,0.4
          2,0.5
          3,
          """);

  private final List<String> warnings = new ArrayList<>();

  @Test
  void groupsAreSortedAsNumbersAndEveryRowIsAccountedFor() {
    List<Group> groups = byMonth(DATA);
    assertThat(groups.stream().map(g -> g.key().toString()))
        .containsExactly("month 2", "month 3", "month 10");
    assertThat(groups.get(0).numbers().get(0)).containsExactly(0.2, 0.5);
    assertThat(groups.get(0).order()).containsExactly(1, 4);
    assertThat(groups.stream().map(Group::missing)).containsExactly(0L, 1L, 1L);
    assertThat(warnings).singleElement().asString().contains("1 row", "month");
  }

  @Test
  void anEmptyUngroupedTableHasOneEmptyGroup() {
    assertThat(Grouping.of(List.of(), List.of("kt")).gather(Tables.of("kt"), warnings::add))
        .singleElement()
        .satisfies(group -> assertThat(group.numbers().get(0)).isEmpty());
  }

  @Test
  void aTypedInKeyMatchesTheNumber() {
    Table typed = new TableBuilder(Schema.of(Field.text("month"))).add("10").build();
    assertThat(GroupKey.of(typed, List.of("month"), 0))
        .isEqualTo(GroupKey.of(DATA, List.of("month"), 0));
  }

  @Test
  void tooManyGroupsAreRefused() {
    Table table = Tables.of("id", IntStream.range(0, 100_001).asDoubleStream().toArray());
    assertThatThrownBy(() -> new GroupIndex(List.of("id")).assign(table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more than 100,000 groups");
  }

  @Property(seed = "1", tries = 200)
  void batchBoundariesDoNotMatter(
      @ForAll List<@IntRange(max = 3) Integer> months,
      @ForAll @IntRange(min = 1, max = 9) int size) {
    TableBuilder builder = new TableBuilder(DATA.schema());
    IntStream.range(0, months.size()).forEach(row -> builder.add(months.get(row), row));
    Table table = builder.build();
    Rows batched =
        new Rows() {
          @Override
          public Schema schema() {
            return table.schema();
          }

          @Override
          public void scan(List<String> columns, Consumer<Table> batches) {
            for (int from = 0; from < table.size(); from += size) {
              int to = Math.min(from + size, table.size());
              batches.accept(table.take(IntStream.range(from, to).toArray()));
            }
          }
        };
    List<Group> groups = byMonth(batched);
    assertThat(groups).hasSize((int) months.stream().distinct().count());
    for (Group group : groups) {
      int month = ((Double) group.key().cells().get(0)).intValue();
      int[] rows = IntStream.range(0, months.size()).filter(r -> months.get(r) == month).toArray();
      assertThat(group.order()).isEqualTo(IntStream.of(rows).asLongStream().toArray());
      assertThat(group.numbers().get(0)).isEqualTo(IntStream.of(rows).asDoubleStream().toArray());
    }
  }

  private List<Group> byMonth(Rows rows) {
    return Grouping.of(List.of("month"), List.of("kt")).withPositions().gather(rows, warnings::add);
  }
}
