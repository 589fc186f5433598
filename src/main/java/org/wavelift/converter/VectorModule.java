package org.wavelift.converter;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.OptionalInt;

/** Finds the incubating Vector API, unless {@code -Dwavelift.vector=false} turns it off or this JVM would emulate it. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    static final boolean AVAILABLE = !"false".equals(System.getProperty("wavelift.vector"))
            && isCompiled()
            && (ModuleLayer.boot().findModule(NAME).isPresent() || load());

    private VectorModule() {}

    /** Only HotSpot's last compiler makes instructions of it, and on x86 its comparisons and blends need AVX. */
    private static boolean isCompiled() {
        return !System.getProperty("java.vm.info", "").matches(".*(interpreted|emulated-client).*")
                && option("TieredStopAtLevel").orElse(4) >= 4
                && option("UseAVX").orElse(1) > 0
                && option("MaxVectorSize").orElse(16) >= 16;
    }

    private static OptionalInt option(String name) {
        try {
            return OptionalInt.of(Integer.parseInt(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption(name)
                    .getValue()));
        } catch (RuntimeException | LinkageError unknownHere) {
            return OptionalInt.empty();
        }
    }

    /**
     * Loads the module late, as the JDK does for its own agents; the jar's manifest grants the access. That spares
     * users a flag and the JVM's warning about it. Where it fails, the scalar kernel gives the same numbers.
     */
    private static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException | RuntimeException unavailable) {
            return false;
        }
    }
}
