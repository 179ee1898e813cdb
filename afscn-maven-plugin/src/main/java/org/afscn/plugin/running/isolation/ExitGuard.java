package org.afscn.plugin.running.isolation;

import java.lang.reflect.Method;
import java.util.Set;

/** What a project's code calls in place of ending the JVM. It stops the run, even if the code catches what is thrown. */
@SuppressWarnings("DoNotCallSuggester") // They are called, by the code that ExitCalls writes.
public final class ExitGuard {
    /** Unwinds the thread that wanted to end the JVM. */
    static final class Refused extends Error {
        private Refused(String call) {
            super("called " + call);
        }
    }

    private ExitGuard() {}

    public static void exit(int status) {
        throw refuse("System.exit(" + status + ")");
    }

    public static void exit(Runtime unused, int status) {
        throw refuse("Runtime.exit(" + status + ")");
    }

    public static void halt(Runtime unused, int status) {
        throw refuse("Runtime.halt(" + status + ")");
    }

    /** Is shown each method before it is called by reflection. */
    public static void inspect(Method method) {
        Class<?> owner = method.getDeclaringClass();
        if ((owner == System.class || owner == Runtime.class)
                && Set.of("exit", "halt").contains(method.getName())) {
            throw refuse(owner.getSimpleName() + "." + method.getName());
        }
    }

    private static Refused refuse(String call) {
        Refused refused = new Refused(call);
        String reason = refused.getMessage() + Frames.where(refused.getStackTrace());
        WatchedRun.responsible().forEach(run -> run.stop(reason, refused.getStackTrace()));
        return refused;
    }
}
