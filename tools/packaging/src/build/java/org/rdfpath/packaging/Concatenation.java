package org.rdfpath.packaging;

import java.lang.invoke.StringConcatFactory;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Writes out, with a {@link StringBuilder}, what {@link StringConcatFactory} would do for a {@code
 * +}.
 */
final class Concatenation {
  private static final Type BUILDER = Type.getType(StringBuilder.class);

  /** What stands for an operand in the factory's recipe. */
  private static final String OPERAND = "\1";

  private Concatenation() {}

  /** Whether a call site joins strings. One with constants beside its recipe is left to Java. */
  static boolean suits(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals(Type.getInternalName(StringConcatFactory.class))
        && site.bsmArgs.length == 1;
  }

  /** Adds a static method that does what the call site would, and returns a call of it. */
  static MethodInsnNode addTo(ClassNode owner, InvokeDynamicInsnNode site) {
    Method method = new Method("concat$" + owner.methods.size(), site.desc);
    GeneratorAdapter code =
        new GeneratorAdapter(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            method,
            null,
            null,
            owner);
    code.newInstance(BUILDER);
    code.dup();
    code.invokeConstructor(BUILDER, new Method("<init>", "()V"));
    String[] texts = ((String) site.bsmArgs[0]).split(OPERAND, -1);
    for (int i = 0; i < texts.length; i++) {
      if (i > 0) {
        code.loadArg(i - 1);
        append(code, method.getArgumentTypes()[i - 1]);
      }
      if (!texts[i].isEmpty()) {
        code.push(texts[i]);
        append(code, Type.getType(String.class));
      }
    }
    code.invokeVirtual(BUILDER, Method.getMethod("String toString()"));
    code.returnValue();
    code.endMethod();
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC,
        owner.name,
        method.getName(),
        site.desc,
        (owner.access & Opcodes.ACC_INTERFACE) != 0);
  }

  private static void append(GeneratorAdapter code, Type operand) {
    Type parameter =
        switch (operand.getSort()) {
          case Type.BYTE, Type.SHORT -> Type.INT_TYPE;
          case Type.ARRAY, Type.OBJECT -> Type.getType(Object.class);
          default -> operand;
        };
    code.invokeVirtual(BUILDER, new Method("append", BUILDER, new Type[] {parameter}));
  }
}
