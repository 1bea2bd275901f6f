package org.stirlab.plugins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Reads one class for calls that end the process, outside its {@code main} method. */
final class ExitFinder extends ClassVisitor {
  private static final Set<String> ENDINGS =
      Set.of("java/lang/System.exit", "java/lang/Runtime.exit", "java/lang/Runtime.halt");

  private final List<String> calls = new ArrayList<>();
  private String source;

  private ExitFinder(String className) {
    super(Opcodes.ASM9);
    source = className;
  }

  /** The first such call, as in "Mine.java:7 calls System.exit". */
  static Optional<String> firstIn(byte[] classFile) {
    try {
      ClassReader reader = new ClassReader(classFile);
      ExitFinder finder = new ExitFinder(reader.getClassName());
      reader.accept(finder, ClassReader.SKIP_FRAMES);
      return finder.calls.stream().findFirst();
    } catch (IllegalArgumentException e) {
      // The class is newer than ASM. Java may still run it, and the launcher's guard remains.
      return Optional.empty();
    }
  }

  @Override
  public void visitSource(@Nullable String file, @Nullable String debug) {
    source = file == null ? source : file;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return name.equals("main") && (access & Opcodes.ACC_STATIC) != 0 ? null : new Calls();
  }

  private final class Calls extends MethodVisitor {
    private String line = "";

    Calls() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitLineNumber(int number, Label start) {
      line = ":" + number;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean ofInterface) {
      note(owner + "." + name);
    }

    /** A method reference, such as {@code System::exit}. */
    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle method) {
          note(method.getOwner() + "." + method.getName());
        }
      }
    }

    private void note(String method) {
      if (ENDINGS.contains(method)) {
        calls.add(source + line + " calls " + method.replace("java/lang/", ""));
      }
    }
  }
}
