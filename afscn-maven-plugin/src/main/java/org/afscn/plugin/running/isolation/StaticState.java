package org.afscn.plugin.running.isolation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.afscn.plugin.declared.source.Entries;
import org.afscn.search.Parameter;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Looks for static fields that could carry something from one run to the next. Loading classes anew makes the JVM
 * compile them anew, so code whose static fields are all constants is spared that.
 */
final class StaticState extends ClassVisitor {
    private static final Set<String> IMMUTABLE =
            Set.of(Type.getDescriptor(String.class), Type.getDescriptor(Parameter.class));

    private boolean inEnum;
    private boolean found;
    private boolean isNative;

    private StaticState() {
        super(Opcodes.ASM9);
    }

    /** Returns whether the code has such state and can be loaded twice, which code with native methods cannot. */
    static boolean needsLoadingAnew(List<Path> code) throws IOException {
        StaticState state = new StaticState();
        for (Path element : code) {
            Entries entries = Entries.of(element);
            entries.read(
                    entries.names().stream()
                            .filter(name -> name.endsWith(".class"))
                            .toList(),
                    (name, classFile) -> state.scan(classFile));
        }
        return state.found && !state.isNative;
    }

    private void scan(byte[] classFile) {
        try {
            ClassReader reader = new ClassReader(classFile);
            inEnum = has(reader.getAccess(), Opcodes.ACC_ENUM);
            reader.accept(this, ClassReader.SKIP_CODE);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            found = true;
        }
    }

    @Override
    public @Nullable FieldVisitor visitField(int access, String name, String type, String signature, Object value) {
        boolean livesOn = has(access, Opcodes.ACC_STATIC) || inEnum;
        boolean ofCompiler = has(access, Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ENUM);
        boolean isPrimitive = Type.getType(type).getSort() < Type.ARRAY;
        boolean constant = has(access, Opcodes.ACC_FINAL) && (isPrimitive || IMMUTABLE.contains(type));
        found |= livesOn && !ofCompiler && !constant;
        return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String type, String signature, String[] thrown) {
        isNative |= has(access, Opcodes.ACC_NATIVE);
        return null;
    }

    private static boolean has(int access, int anyOf) {
        return (access & anyOf) != 0;
    }
}
