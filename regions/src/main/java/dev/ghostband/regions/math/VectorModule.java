package dev.ghostband.regions.math;

/**
 * Finds the JDK's vector module. A JVM that is started with {@code --add-modules} prints a warning about it that no flag turns off,
 * so the launcher instead opens the JDK's own loader of system modules, and the module is loaded here.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    static final boolean IS_PRESENT = ModuleLayer.boot().findModule(NAME).isPresent() || load();

    private VectorModule() {}

    private static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException notOpenedOrNotThere) {
            return false;
        }
    }
}
