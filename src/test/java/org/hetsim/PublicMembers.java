package org.hetsim;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes what programs can link against, as lines of the form {@code TYPE: FACT}. */
final class PublicMembers {
  private PublicMembers() {}

  /** Leaves out the DESMO-J back end, which most builds lack. */
  static SortedSet<String> ofThisBuild() {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(file -> !file.contains("/internal/") && !file.contains("Desmoj"))
            .importPackages("org.hetsim")) {
      lines.addAll(of(type.reflect()));
    }
    return lines;
  }

  static List<String> of(Class<?> type) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isVisible(outer.getModifiers())) {
        return List.of();
      }
    }
    List<String> facts = new ArrayList<>(List.of(kind(type)));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field)) {
        facts.add(modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName());
      }
    }
    Stream.of(type.getDeclaredConstructors())
        .filter(PublicMembers::isVisible)
        .forEach(constructor -> facts.add(signature(constructor, "new")));
    // An inherited abstract method binds those who implement the type as much as its own do.
    Stream.concat(
            Stream.of(type.getDeclaredMethods()),
            Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("org.hetsim.")))
        .filter(PublicMembers::isVisible)
        .forEach(method -> facts.add(signature(method)));
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact)
        .map(line -> line.replaceAll("\\bjava\\.lang\\.(?=[A-Z])|\\borg\\.hetsim\\.", ""))
        .distinct()
        .toList();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static String kind(Class<?> type) {
    String variables = variables(type.getTypeParameters());
    if (type.isRecord()) {
      return Stream.of(type.getRecordComponents())
          .map(RecordComponent::getName)
          .collect(Collectors.joining(", ", "record" + variables + "(", ")"));
    }
    if (type.isEnum() || type.isAnnotation()) {
      return type.isEnum() ? "enum" : "annotation";
    }
    String limit =
        type.isSealed() ? "sealed " : Modifier.isFinal(type.getModifiers()) ? "final " : "";
    return limit + (type.isInterface() ? "interface" : "class") + variables;
  }

  private static String modifiers(Member member) {
    int telling = Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT;
    String words = Modifier.toString(member.getModifiers() & telling);
    return words.isEmpty() ? "" : words + " ";
  }

  private static String signature(Method method) {
    return signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
  }

  private static String signature(Executable code, String name) {
    String variables = variables(code.getTypeParameters());
    Type[] thrown = code.getGenericExceptionTypes();
    return modifiers(code)
        + (variables.isEmpty() ? "" : variables + " ")
        + name
        + "("
        + names(code.getGenericParameterTypes(), ", ")
            .replaceFirst("\\[]$", code.isVarArgs() ? "..." : "[]")
        + ")"
        + (thrown.length == 0 ? "" : " throws " + names(thrown, ", "));
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(one -> one.getName() + " extends " + names(one.getBounds(), " & "))
            .map(text -> text.replace(" extends java.lang.Object", ""))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String between) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(between));
  }
}
