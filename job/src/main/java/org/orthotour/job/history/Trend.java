package org.orthotour.job.history;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orthotour.job.draw.Svg;
import org.orthotour.job.report.Axes;
import org.orthotour.job.report.Axes.Axis;

/**
 * One measure across the runs, as a small plot.
 *
 * @param latest its last value
 */
record Trend(String name, String style, String latest, String svg) {
  private static final double WIDTH = 264;
  private static final double HEIGHT = 170;
  private static final int MOST_TICKS = 6;

  /** The plot of a value for each run, of which at least one is not NaN. */
  static Trend of(String name, String style, double[] values, DoubleFunction<String> label) {
    int step = (values.length + MOST_TICKS - 1) / MOST_TICKS;
    int steps = Math.max(1, (values.length + step - 2) / step);
    double[] ticks = IntStream.rangeClosed(0, steps).mapToDouble(i -> 1 + i * step).toArray();
    Axes axes =
        new Axes(
            WIDTH,
            HEIGHT,
            new Axis(ticks, run -> run, run -> Long.toString(Math.round(run))),
            Axis.linear(Arrays.stream(values).filter(Double::isFinite), label));
    int[] runs =
        IntStream.range(0, values.length).filter(run -> Double.isFinite(values[run])).toArray();
    Svg svg = axes.begin(name + " across the runs", "run");
    String line =
        Arrays.stream(runs)
            .mapToObj(run -> axes.point(run + 1, values[run]))
            .collect(Collectors.joining(" "));
    svg.add("polyline", "class", "spread", "fill", "none", "points", line);
    for (int run : runs) {
      double value = values[run];
      axes.mark(svg, "Run " + (run + 1) + ": " + label.apply(value), run + 1, value, value, value);
    }
    return new Trend(name, style, label.apply(values[runs[runs.length - 1]]), svg.finish());
  }
}
