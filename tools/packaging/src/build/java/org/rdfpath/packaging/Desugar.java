package org.rdfpath.packaging;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build, which writes out what javac leaves to {@code invokedynamic}: lambdas, the
 * joining of strings, and records' {@code equals} and {@code hashCode}. Java 17 would link each at
 * its first use, in every command and task.
 */
public final class Desugar {
  /** Jena is among them, since starting it is half of a short SPARQL query. */
  private static final Pattern REWRITTEN =
      Pattern.compile("org/(rdfpath/(?!shaded/)|apache/jena/).*\\.class");

  private final SortedMap<String, ClassNode> classes = new TreeMap<>();
  private final Map<String, ClassNode> changed = new TreeMap<>();

  private Desugar() {}

  /** Rewrites a jar in place. */
  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      rewrite(jar.getPath("/"));
    }
  }

  /** Rewrites the classes under the root of a class path. */
  static void rewrite(Path root) throws IOException {
    Desugar desugar = new Desugar();

    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        if (REWRITTEN.matcher(root.relativize(file).toString().replace('\\', '/')).matches()) {
          ClassNode node = new ClassNode();
          new ClassReader(Files.readAllBytes(file)).accept(node, 0);
          desugar.classes.put(node.name, node);
        }
      }
    }
    // The files' times are the build's fixed one, which makes the jar the same for the same source.
    FileTime time = Files.getLastModifiedTime(root.resolve(desugar.classes.firstKey() + ".class"));
    for (ClassNode node : desugar.changedClasses()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      Files.setLastModifiedTime(
          Files.write(root.resolve(node.name + ".class"), writer.toByteArray()), time);
    }
  }

  private Collection<ClassNode> changedClasses() {
    for (ClassNode host : classes.values()) {
      for (MethodNode method : List.copyOf(host.methods)) {
        // Only a lambda that was serialised by a build without this step comes there.
        if (!method.name.equals("$deserializeLambda$")) {
          rewrite(host, method);
        }
      }
    }
    return changed.values();
  }

  private void rewrite(ClassNode host, MethodNode method) {
    int lambdas = 0;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof InvokeDynamicInsnNode site) {
        if (LambdaClass.suits(site) && (host.version & 0xffff) >= Opcodes.V11) {
          String name = host.name + "$$" + host.methods.indexOf(method) + "_" + lambdas++;
          LambdaClass lambda = new LambdaClass(name, site);
          addToNest(lambda.build(host.version), host);
          method.instructions.set(site, lambda.call());
        } else if (RecordMethods.suits(site)) {
          method.instructions.set(site, RecordMethods.addTo(host, site));
          changed.put(host.name, host);
        } else if (Concatenation.suits(site)) {
          method.instructions.set(site, Concatenation.addTo(host, site));
          changed.put(host.name, host);
        }
      }
    }
  }

  /** The members of a nest may call each other's private methods, such as a lambda's body. */
  private void addToNest(ClassNode lambda, ClassNode host) {
    ClassNode nest =
        host.nestHostClass == null ? host : requireNonNull(classes.get(host.nestHostClass));
    lambda.visitNestHost(nest.name);
    nest.visitNestMember(lambda.name);
    for (ClassNode node : List.of(lambda, host, nest)) {
      changed.put(node.name, node);
    }
  }
}
