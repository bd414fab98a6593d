package org.solarstats.engine.goodness;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;

/**
 * A model cut into cells, so that a resample is a list of counts and needs neither quantiles nor
 * sorting. A point mass is a cell, and so is all that is rounded to one value. The rest is halved
 * until each cell has little probability, and least in the tails, where a fit is most sensitive.
 *
 * @param borders the value at each edge; a point mass lies between two equal ones
 * @param edges the model's probability below each border, from 0 to 1
 * @param values the value that stands for each cell
 * @param whole whether a cell's values are all equal, rather than merely close
 */
record ModelCells(double[] borders, double[] edges, double[] values, boolean[] whole) {
  /** The probability that is left to the outermost cell in each tail. */
  private static final double TAIL = 1e-10;

  /** With no cell wider than {@link #width} allows at this fineness. */
  static ModelCells of(Mixture model, Rounding rounding, int fineness) {
    Cutter cutter = new Cutter(model, rounding, fineness);
    double lowest = model.quantile(TAIL);
    double highest = model.quantile(1 - TAIL);
    cutter.start(rounding.from(lowest));
    for (Component part : model.components()) {
      double location = part.distribution().mean();
      if (part.isPointMass() && rounding.step() == 0 && location >= lowest && location <= highest) {
        cutter.cutTo(location, model.cdfBelow(location));
        cutter.add(location, model.cdf(location), location, true);
      }
    }
    cutter.cutTo(rounding.to(highest), 1);
    return cutter.cells();
  }

  /** The width at u of cells that are equal on the scale of arcsin √u, as many as the fineness. */
  static double width(double u, int fineness) {
    return Math.PI * Math.sqrt(u * (1 - u)) / fineness;
  }

  int size() {
    return values.length;
  }

  private static final class Cutter {
    private final Mixture model;
    private final Rounding rounding;
    private final int fineness;
    private final DoubleStream.Builder borders = DoubleStream.builder();
    private final DoubleStream.Builder edges = DoubleStream.builder().add(0);
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final BitSet wholes = new BitSet();
    private int count;
    private double border;
    private double edge;

    Cutter(Mixture model, Rounding rounding, int fineness) {
      this.model = model;
      this.rounding = rounding;
      this.fineness = fineness;
    }

    void start(double first) {
      border = first;
      borders.add(first);
    }

    /** Adds the cells up to a value, below which the model has this probability. */
    void cutTo(double end, double below) {
      double middle = border + (end - border) / 2;
      // The middle may itself lie between two rounded values.
      double cut = rounding.from(middle + rounding.step() / 4);
      boolean single = end - border < 1.5 * rounding.step() || !(cut > border && cut < end);
      if (!single && below - edge > width((edge + below) / 2, fineness)) {
        cutTo(cut, Math.max(edge, Math.min(model.cdf(cut), below)));
        cutTo(end, below);
      } else if (rounding.step() > 0 && single) {
        add(end, below, rounding.round(middle), true);
      } else if (end > border) {
        add(end, below, middle < end ? Math.max(middle, Math.nextUp(border)) : border, false);
      }
    }

    void add(double end, double below, double value, boolean whole) {
      border = end;
      edge = Math.max(edge, below);
      borders.add(border);
      edges.add(edge);
      values.add(value);
      wholes.set(count++, whole);
    }

    ModelCells cells() {
      boolean[] whole = new boolean[count];
      wholes.stream().forEach(cell -> whole[cell] = true);
      double[] probabilities = edges.build().toArray();
      probabilities[count] = 1;
      return new ModelCells(
          borders.build().toArray(), probabilities, values.build().toArray(), whole);
    }
  }
}
