import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.FinalModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Compares two built source trees, the released one first, and exits with 1 if the second breaks the API of
 * the first. Beyond what japicmp finds, a package must stay exported, and an enum or a sealed type must gain
 * no member, since a released program may switch over it.
 */
public final class ApiCheck {
    private static final List<String> LIBRARY_MODULES = List.of("core", "orderings", "factorizations", "matrices");
    private static final String PLUGIN_PACKAGE = "io.github.fillwise.harness.plugin";

    public static void main(String[] arguments) throws Exception {
        Build released = Build.in(Path.of(arguments[0]));
        Build current = Build.in(Path.of(arguments[1]));
        List<String> breaks = new ArrayList<>();
        released.apiPackages().stream()
                .filter(name -> !current.apiPackages().contains(name))
                .forEach(name -> breaks.add(name + " is no longer exported"));
        List<JApiClass> types = compare(released, current);
        for (JApiClass type : types) {
            breaks.addAll(incompatibilities(type));
            if (type.getOldClass().isPresent() && type.getNewClass().isPresent()) {
                String name = type.getFullyQualifiedName();
                breaks.addAll(newMembers(released.load(name), current.load(name)));
            }
        }
        if (!breaks.isEmpty()) {
            System.err.println("The released API is broken:\n  " + String.join("\n  ", breaks));
            System.exit(1);
        }
        System.out.println("The released API holds: " + types.size() + " types in "
                + released.apiPackages().size() + " packages.");
    }

    private static List<JApiClass> compare(Build released, Build current) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(released.classPath());
        options.setNewClassPath(current.classPath());
        for (String name : released.apiPackages()) {
            options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true));
        }
        return new JarArchiveComparator(options)
                .compare(released.archives(), current.archives()).stream()
                        .filter(type -> type.getOldClass().isPresent())
                        .toList();
    }

    private static List<String> incompatibilities(JApiClass type) {
        if (type.isBinaryCompatible() && type.isSourceCompatible()) {
            return List.of();
        }
        String name = type.getFullyQualifiedName();
        List<String> found = new ArrayList<>();
        describe(name, type, found);
        describe(name + ", its superclass", type.getSuperclass(), found);
        type.getInterfaces().forEach(parent -> describe(name + " as " + parent.getFullyQualifiedName(), parent, found));
        offered(type.getConstructors()).forEach(constructor -> describe(name + ", a constructor", constructor, found));
        offered(type.getMethods()).forEach(method -> describe(name + "." + method.getName(), method, found));
        offered(type.getFields()).forEach(field -> describe(name + "." + field.getName(), field, found));
        return found;
    }

    /** Leaves out what the release kept to its own package, which japicmp compares too. */
    private static <T extends JApiHasAccessModifier> Stream<T> offered(List<T> members) {
        return members.stream()
                .filter(member -> member.getAccessModifier()
                        .getOldModifier()
                        .map(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED)
                        .orElse(true));
    }

    /** japicmp overlooks implementations that a class inherits. A final class has them all, or it would not compile. */
    private static boolean isInheritedImplementation(JApiCompatibility element, JApiCompatibilityChange change) {
        return change.getType() == JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE
                && element instanceof JApiClass type
                && type.getFinalModifier().getOldModifier().equals(Optional.of(FinalModifier.FINAL));
    }

    private static void describe(String name, JApiCompatibility element, List<String> found) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .filter(change -> !isInheritedImplementation(element, change))
                .forEach(change -> found.add(name + ": " + change.getType()));
    }

    private static List<String> newMembers(Class<?> released, Class<?> current) {
        if (!isClosed(released)) {
            return List.of();
        }
        if (!isClosed(current)) {
            return List.of(released.getName() + " is no longer a closed set");
        }
        return members(current).stream()
                .filter(member -> !members(released).contains(member))
                .map(member -> released.getName() + " has gained the member " + member)
                .toList();
    }

    private static boolean isClosed(Class<?> type) {
        return type.isEnum() || type.isSealed();
    }

    private static List<String> members(Class<?> closed) {
        return closed.isEnum()
                ? Stream.of(closed.getFields())
                        .filter(Field::isEnumConstant)
                        .map(Field::getName)
                        .toList()
                : Stream.of(closed.getPermittedSubclasses()).map(Class::getName).toList();
    }

    /** The project's own jars in a source tree, with all that is needed to load their classes. */
    private record Build(List<Path> jars, Set<String> apiPackages, List<String> classPath, ClassLoader loader) {
        static Build in(Path tree) throws IOException {
            List<Path> jars = new ArrayList<>();
            for (String module : LIBRARY_MODULES) {
                jars.addAll(files(tree.resolve(module + "/target"), "fillwise-.*(\\d|SNAPSHOT)\\.jar"));
            }
            Set<String> apiPackages = new TreeSet<>(Set.of(PLUGIN_PACKAGE));
            ModuleFinder.of(jars.toArray(Path[]::new)).findAll().stream()
                    .flatMap(module -> module.descriptor().exports().stream())
                    .filter(export -> !export.isQualified())
                    .forEach(export -> apiPackages.add(export.source()));
            jars.add(tree.resolve("harness/target/fillwise.jar"));

            List<Path> all = new ArrayList<>(jars);
            all.addAll(files(tree.resolve("harness/target/lib"), "(?!fillwise-).*\\.jar"));
            List<URL> urls = new ArrayList<>();
            for (Path jar : all) {
                urls.add(jar.toUri().toURL());
            }
            return new Build(
                    jars,
                    apiPackages,
                    all.stream().map(Path::toString).toList(),
                    new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()));
        }

        List<JApiCmpArchive> archives() {
            return jars.stream()
                    .map(jar -> new JApiCmpArchive(jar.toFile(), "0"))
                    .toList();
        }

        Class<?> load(String name) throws ClassNotFoundException {
            return Class.forName(name, false, loader);
        }

        private static List<Path> files(Path folder, String pattern) throws IOException {
            try (Stream<Path> files = Files.list(folder)) {
                return files.filter(file -> file.getFileName().toString().matches(pattern))
                        .toList();
            }
        }
    }
}
