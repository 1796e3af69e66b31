package org.orthotour.suite;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orthotour.plugin.PluginSolver;

/** Finds the plug-in solvers on the class path of the current thread. */
public final class Plugins {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,39}");

  private static final ClassValue<Known> KNOWN =
      new ClassValue<>() {
        @Override
        protected Known computeValue(Class<?> type) {
          return new Known();
        }
      };

  /**
   * A class of plug-in. Only an object can tell its name, and a constructor may load a model. So
   * the name is asked once in a process, and the object that told it is the first to be put to
   * work.
   */
  private static final class Known {
    private final AtomicReference<@Nullable PluginSolver> spare = new AtomicReference<>();
    private @Nullable String name;

    synchronized String name(Supplier<PluginSolver> provider) {
      if (name == null) {
        PluginSolver solver = provider.get();
        name = nameOf(solver);
        spare.set(solver);
      }
      return name;
    }

    PluginSolver make(Supplier<PluginSolver> provider) {
      return Objects.requireNonNullElseGet(spare.getAndSet(null), provider);
    }
  }

  private Plugins() {}

  /**
   * What makes objects of the solver with a name. A broken plug-in does not hide the others.
   *
   * @throws IllegalArgumentException unless exactly one has that name
   */
  public static Supplier<PluginSolver> named(String name) {
    List<Supplier<PluginSolver>> found = new ArrayList<>();
    List<String> known = new ArrayList<>(Solvers.names());
    Set<String> troubles = new LinkedHashSet<>();
    Iterator<ServiceLoader.Provider<PluginSolver>> providers =
        ServiceLoader.load(PluginSolver.class).stream().iterator();
    for (boolean more = true; more; ) {
      try {
        more = providers.hasNext();
        if (more) {
          ServiceLoader.Provider<PluginSolver> provider = providers.next();
          Known plugin = KNOWN.get(provider.type());
          known.add(plugin.name(provider));
          if (known.get(known.size() - 1).equals(name)) {
            found.add(() -> plugin.make(provider));
          } else {
            plugin.spare.set(null);
          }
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
        // After most errors the loader moves on; one that it repeats ends the search.
        more = troubles.add(" A plug-in could not be loaded: " + e.getMessage() + cause + ".");
      }
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new IllegalArgumentException(
        found.isEmpty()
            ? "'%s' is no solver. Give all, auto, or some of %s. A plug-in's jar goes in --jars.%s"
                .formatted(name, String.join(", ", known), String.join("", troubles))
            : "Several plug-ins are called '" + name + "'. Leave all but one out of --jars.");
  }

  private static String nameOf(PluginSolver solver) {
    String name = String.valueOf(solver.name()).toLowerCase(Locale.ROOT);
    if (!NAME.matcher(name).matches() || !Selection.isPlugin(name)) {
      throw new ServiceConfigurationError(
          solver.getClass().getName()
              + " needs a name that is not taken, of up to 40 letters, digits, - and _");
    }
    return name;
  }
}
