package org.solarstats.engine.table;

import java.util.List;

/**
 * One group's complete rows, in table order.
 *
 * @param numbers an array for each gathered column
 * @param order each row's time in epoch milliseconds where a time column was gathered, its position
 *     in the table where positions were, and otherwise empty
 * @param missing the group's rows that were left out because a gathered cell is missing or infinite
 */
public record Group(GroupKey key, List<double[]> numbers, long[] order, long missing) {}
