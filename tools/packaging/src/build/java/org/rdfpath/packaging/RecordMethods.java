package org.rdfpath.packaging;

import java.lang.runtime.ObjectMethods;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Writes out what {@link ObjectMethods} would do for a record's {@code equals} and {@code
 * hashCode}.
 */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);
  private static final Type OBJECT = Type.getType(Object.class);

  /** The class with the static {@code compare} and {@code hashCode} for each sort of primitive. */
  private static final Map<Type, Class<?>> BOXES =
      Map.of(
          Type.BOOLEAN_TYPE, Boolean.class,
          Type.CHAR_TYPE, Character.class,
          Type.BYTE_TYPE, Byte.class,
          Type.SHORT_TYPE, Short.class,
          Type.INT_TYPE, Integer.class,
          Type.LONG_TYPE, Long.class,
          Type.FLOAT_TYPE, Float.class,
          Type.DOUBLE_TYPE, Double.class);

  private RecordMethods() {}

  static boolean suits(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals(Type.getInternalName(ObjectMethods.class))
        && !site.name.equals("toString");
  }

  /** Adds a static method that does what the call site would, and returns a call of it. */
  static MethodInsnNode addTo(ClassNode owner, InvokeDynamicInsnNode site) {
    Method method = new Method(site.name + "$", site.desc);
    GeneratorAdapter code =
        new GeneratorAdapter(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            method,
            null,
            null,
            owner);
    List<Handle> fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    if (site.name.equals("equals")) {
      compare(code, Type.getObjectType(owner.name), fields);
    } else {
      hash(code, fields);
    }
    code.returnValue();
    code.endMethod();
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner.name, method.getName(), site.desc);
  }

  private static void compare(GeneratorAdapter code, Type owner, List<Handle> fields) {
    Label different = code.newLabel();
    code.loadArg(1);
    code.instanceOf(owner);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (Handle field : fields) {
      load(code, 0, field);
      Type type = load(code, 1, field);
      Class<?> box = BOXES.get(type);
      if (box == null) {
        code.invokeStatic(
            OBJECTS, new Method("equals", Type.BOOLEAN_TYPE, new Type[] {OBJECT, OBJECT}));
        code.ifZCmp(GeneratorAdapter.EQ, different);
      } else {
        code.invokeStatic(
            Type.getType(box), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
        code.ifZCmp(GeneratorAdapter.NE, different);
      }
    }
    code.push(true);
    code.returnValue();
    code.mark(different);
    code.visitFrame(Opcodes.F_NEW, 0, new Object[0], 0, new Object[0]);
    code.push(false);
  }

  private static void hash(GeneratorAdapter code, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      Type type = load(code, 0, field);
      Class<?> box = BOXES.get(type);
      code.invokeStatic(
          box == null ? OBJECTS : Type.getType(box),
          new Method("hashCode", Type.INT_TYPE, new Type[] {box == null ? OBJECT : type}));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
  }

  /** Loads a field of the record that is one of the arguments, and returns its type. */
  private static Type load(GeneratorAdapter code, int argument, Handle field) {
    Type owner = Type.getObjectType(field.getOwner());
    Type type = Type.getType(field.getDesc());
    code.loadArg(argument);
    code.checkCast(owner);
    code.getField(owner, field.getName(), type);
    return type;
  }
}
