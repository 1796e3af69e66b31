import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.orthotour.Orthotour;
import org.orthotour.ShortestTour;
import org.orthotour.TourRules;
import org.orthotour.plugin.PluginInstance;
import org.orthotour.plugin.PluginSolver;
import org.orthotour.plugin.Stop;
import org.orthotour.spark.Tours;

/** Uses every supported type, and is a plug-in that stops at the low corner of each region. */
public class ReleasedProgram implements Function<SparkSession, List<String>>, PluginSolver {
  @Override
  public List<String> apply(SparkSession spark) {
    GeometryFactory jts = new GeometryFactory();
    ShortestTour plain =
        Orthotour.solve(
            List.of(jts.createPoint(new Coordinate(0, 0)), jts.createPoint(new Coordinate(3, 1))));
    TourRules rules = TourRules.DEFAULT.closed().axisCosts(1, 2.5).reorderBetweenEnds().effort(2);
    double[][][] boxes = {{{0, 0, 0, 0}}, {{9, 0, 9, 1}}, {{4, 0, 5, 0}}, {{9, 2, 9, 2}}};
    ShortestTour round = Orthotour.solveBoxes(rules, boxes);
    Dataset<Row> nets =
        spark.sql("SELECT 'a' id, array('LINESTRING (0 0, 1 0)', 'POINT (3 1)') regions");
    Row beside =
        Tours.solve(nets, Map.of("solvers", "auto,corners"))
            .selectExpr("length", "element_at(runs, -1).length")
            .first();
    return List.of(
        plain + " " + plain.exact() + " " + plain.resolution(),
        round.length() + " " + round.lowerBound() + " " + round.proven(),
        Arrays.toString(round.order()),
        Tours.solve(nets).select("id", "length").first() + " " + beside);
  }

  @Override
  public String name() {
    return "corners";
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public boolean appliesTo(PluginInstance instance) {
    return !instance.closed() && instance.cost(0) == 1 && !instance.movable(0);
  }

  @Override
  public List<Stop> solve(PluginInstance instance) {
    instance.phase("corners");
    Stop[] stops = new Stop[instance.regions()];
    Arrays.setAll(
        stops, at -> new Stop(at, Arrays.copyOf(instance.boxes(at)[0], instance.dimension())));
    return List.of(stops);
  }
}
