package org.rdfpath.packaging;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.Serializable;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link LambdaMetafactory} would make for one lambda or method reference. */
record LambdaClass(String name, InvokeDynamicInsnNode site) {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "of$";
  private static final String ONLY = "ONLY";

  /** The instruction for each kind of method that a lambda can stand for. */
  private static final Map<Integer, Integer> CALLS =
      Map.of(
          Opcodes.H_INVOKESTATIC, Opcodes.INVOKESTATIC,
          Opcodes.H_INVOKEVIRTUAL, Opcodes.INVOKEVIRTUAL,
          Opcodes.H_INVOKEINTERFACE, Opcodes.INVOKEINTERFACE,
          Opcodes.H_NEWINVOKESPECIAL, Opcodes.INVOKESPECIAL);

  /** Whether a call site makes a lambda. One with further interfaces or bridges is left to Java. */
  static boolean suits(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals(Type.getInternalName(LambdaMetafactory.class))
        && CALLS.containsKey(((Handle) site.bsmArgs[1]).getTag())
        && Arrays.stream(site.bsmArgs).skip(4).allMatch(Integer.valueOf(0)::equals);
  }

  /** What takes the call site's place. */
  MethodInsnNode call() {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc);
  }

  ClassNode build(int version) {
    Set<String> interfaces = new LinkedHashSet<>();
    interfaces.add(Type.getReturnType(site.desc).getInternalName());
    ClassNode node = new ClassNode();
    if (site.bsmArgs.length > 3
        && ((int) site.bsmArgs[3] & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
      interfaces.add(Type.getInternalName(Serializable.class));
      node.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "serialVersionUID", "J", null, 1L);
    }
    node.visit(
        version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        interfaces.toArray(new String[0]));
    addConstructor(node);
    addFactory(node);
    addBody(node);
    return node;
  }

  private Type self() {
    return Type.getObjectType(name);
  }

  private Type[] captured() {
    return Type.getArgumentTypes(site.desc);
  }

  private Method constructor() {
    return new Method("<init>", Type.VOID_TYPE, captured());
  }

  private void addConstructor(ClassNode node) {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor(), null, null, node);
    code.loadThis();
    code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
    for (int i = 0; i < captured().length; i++) {
      node.visitField(
          ACC_PRIVATE | ACC_FINAL, "arg" + i, captured()[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self(), "arg" + i, captured()[i]);
    }
    end(code);
  }

  /** As in Java, a lambda that captures nothing is one object. */
  private void addFactory(ClassNode node) {
    GeneratorAdapter code =
        new GeneratorAdapter(ACC_STATIC, new Method(FACTORY, site.desc), null, null, node);
    if (captured().length > 0) {
      construct(code);
    } else {
      node.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, ONLY, self().getDescriptor(), null, null);
      GeneratorAdapter once =
          new GeneratorAdapter(ACC_STATIC, new Method("<clinit>", "()V"), null, null, node);
      construct(once);
      once.putStatic(self(), ONLY, self());
      end(once);
      code.getStatic(self(), ONLY, self());
    }
    end(code);
  }

  private void construct(GeneratorAdapter code) {
    code.newInstance(self());
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self(), constructor());
  }

  /** The interface's method, which calls the lambda's body or the method that is referred to. */
  private void addBody(ClassNode node) {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type instantiated = (Type) site.bsmArgs[2];
    GeneratorAdapter code =
        new GeneratorAdapter(
            ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, node);
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type result = Type.getReturnType(target.getDesc());
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      result = Type.getObjectType(target.getOwner());
      code.newInstance(result);
      code.dup();
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, Type.getObjectType(target.getOwner()));
    }
    for (int i = 0; i < captured().length; i++) {
      code.loadThis();
      code.getField(self(), "arg" + i, captured()[i]);
    }
    for (int i = 0; i < erased.getArgumentCount(); i++) {
      Type exact = instantiated.getArgumentTypes()[i];
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], exact);
      convert(code, exact, parameters.get(captured().length + i));
    }
    code.visitMethodInsn(
        requireNonNull(CALLS.get(target.getTag())),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    // A result that is not wanted may stay on the stack.
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, erased.getReturnType());
    }
    end(code);
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromPrimitive = from.getSort() < Type.ARRAY;
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (fromPrimitive && toPrimitive) {
      code.cast(from, to);
    } else if (fromPrimitive) {
      code.valueOf(from);
    } else if (toPrimitive && from.equals(Type.getType(Character.class))) {
      // It is the only box that widens to a number and is not one.
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else if (toPrimitive) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
