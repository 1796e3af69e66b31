import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.Orthotour;

/** Solves a file of instances of ten boxes on all cores, and prints the seconds of each round. */
final class LibraryRate {
  private LibraryRate() {}

  public static void main(String[] arguments) throws IOException {
    DoubleBuffer numbers =
        ByteBuffer.wrap(Files.readAllBytes(Path.of(arguments[0])))
            .order(ByteOrder.nativeOrder())
            .asDoubleBuffer();
    double[][][][] instances = new double[numbers.remaining() / 40][10][1][4];
    Arrays.stream(instances).flatMap(Arrays::stream).forEach(region -> numbers.get(region[0]));
    double[] lengths = new double[instances.length];
    for (int round = 0; round < Integer.parseInt(arguments[1]); round++) {
      long start = System.nanoTime();
      IntStream.range(0, instances.length)
          .parallel()
          .forEach(i -> lengths[i] = Orthotour.solveBoxes(instances[i]).length());
      System.out.println((System.nanoTime() - start) / 1e9);
    }
    System.out.println(Arrays.stream(lengths).sum());
  }
}
