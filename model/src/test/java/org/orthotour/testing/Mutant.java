package org.orthotour.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.orthotour.Orthotour;

/** A copy of the model with a fault in its source, in a class loader of its own. */
public final class Mutant extends URLClassLoader {
  private Mutant(URL... path) {
    super(path, Mutant.class.getClassLoader());
  }

  /**
   * Compiles a class anew, with the one place that reads like some code replaced. White space does
   * not count.
   *
   * @param folder an empty one for the copy
   */
  public static Mutant of(Path folder, String className, String sound, String faulty)
      throws IOException {
    Path source = Path.of("src/main/java/org/orthotour", className.replace('.', '/') + ".java");
    String place =
        Arrays.stream(sound.replaceAll("\\s", "").split(""))
            .map(Pattern::quote)
            .collect(Collectors.joining("\\s*"));
    Matcher matcher = Pattern.compile(place).matcher(Files.readString(source));
    assertThat(matcher.results().count())
        .as("places in %s that read '%s'", className, sound)
        .isOne();
    Path copy =
        Files.writeString(
            folder.resolve(source.getFileName()),
            matcher.replaceFirst(Matcher.quoteReplacement(faulty)));
    String classPath =
        Stream.of(Orthotour.class, Nullable.class, Geometry.class)
            .map(type -> Path.of(URI.create(home(type).toString())).toString())
            .collect(Collectors.joining(File.pathSeparator));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                classPath,
                "-d",
                folder.toString(),
                copy.toString());
    assertThat(status).as(errors.toString()).isZero();
    return new Mutant(folder.toUri().toURL(), home(Orthotour.class), home(Mutant.class));
  }

  /**
   * An object of a public test class that works with the faulty code. It must take and give only
   * the JDK's types.
   */
  @SuppressWarnings("unchecked")
  public <T> T make(Class<? extends T> probe) throws ReflectiveOperationException {
    return (T) loadClass(probe.getName()).getConstructor().newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.orthotour.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
