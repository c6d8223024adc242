package org.sondage.tests.promises;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/**
 * Lists what a program can rely on in compiled packages, as the compiler sees them. Unlike bnd's baselining, that
 * includes type arguments and checked exceptions, and does not depend on the JDK.
 */
final class Signatures {
    /** The fact that a plugin may extend or implement a type. */
    static final String OPEN = "open to plugins";

    /** Marks a member that a plugin's class must implement. */
    static final String ABSTRACT = "abstract ";

    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals(Object)", "hashCode()", "toString()");

    private final Elements elements;
    private final Types types;

    Signatures(List<Path> classPath) {
        String path = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        JavacTask compiler = (JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, null, List.of("-cp", path), null, null);
        elements = compiler.getElements();
        types = compiler.getTypes();
    }

    /** Returns the facts of each public type of a package, by the heading of the type. */
    SortedMap<String, SortedSet<String>> of(String packageName) {
        SortedMap<String, SortedSet<String>> found = new TreeMap<>();
        addTypesOf(elements.getPackageElement(packageName), "", found);
        return found;
    }

    private void addTypesOf(Element owner, String prefix, SortedMap<String, SortedSet<String>> found) {
        for (TypeElement type : ElementFilter.typesIn(owner.getEnclosedElements())) {
            if (isVisible(type)) {
                String name = prefix + type.getSimpleName();
                found.put(name + typeParameters(type.getTypeParameters()) + " " + type.getKind(), factsOf(type));
                addTypesOf(type, name + ".", found);
            }
        }
    }

    private SortedSet<String> factsOf(TypeElement type) {
        SortedSet<String> facts = new TreeSet<>();
        boolean open = isOpenToPlugins(type);
        if (open) {
            facts.add(OPEN);
        }
        addSupertypes(type.asType(), facts);
        for (Element member : elements.getAllMembers(type)) {
            boolean owed = open && isAbstract(member) && !isImplemented(member, type);
            boolean inheritedFromElsewhere = !member.getEnclosingElement().equals(type) && !isOurs(member);
            if (!isVisible(member) || (inheritedFromElsewhere && !owed)) {
                continue;
            }
            if (member instanceof VariableElement field) {
                Object constant = field.getConstantValue();
                facts.add(modifiers(field, true) + text(field.asType()) + " " + field.getSimpleName()
                        + (constant == null ? "" : " = " + elements.getConstantExpression(constant)));
            } else if (member instanceof ExecutableElement method && !OF_EVERY_OBJECT.contains(call(method))) {
                facts.add((owed ? ABSTRACT : "") + modifiers(method, open) + signature(method, type));
            }
        }
        return facts;
    }

    private void addSupertypes(TypeMirror type, Set<String> facts) {
        for (TypeMirror supertype : types.directSupertypes(type)) {
            Element element = types.asElement(supertype);
            if (isVisible(element) && !text(supertype).equals("Object")) {
                facts.add("is " + text(supertype));
            }
            if (isOurs(element)) {
                addSupertypes(supertype, facts);
            }
        }
    }

    private boolean isOurs(Element element) {
        return elements.getPackageOf(element).toString().startsWith("org.sondage");
    }

    private static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }

    private static boolean isAbstract(Element member) {
        return member instanceof ExecutableElement method
                && method.getModifiers().contains(Modifier.ABSTRACT)
                && method.getDefaultValue() == null
                && !method.getEnclosingElement().toString().equals("java.lang.annotation.Annotation");
    }

    private boolean isImplemented(Element member, TypeElement type) {
        return ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
                .anyMatch(other -> !isAbstract(other) && elements.overrides(other, (ExecutableElement) member, type));
    }

    private static boolean isOpenToPlugins(TypeElement type) {
        return !type.getModifiers().contains(Modifier.FINAL)
                && !type.getModifiers().contains(Modifier.SEALED)
                && type.getAnnotationMirrors().stream()
                        .noneMatch(annotation -> annotation.toString().endsWith(".ProviderType"))
                && (type.getKind().isInterface()
                        || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                                .anyMatch(Signatures::isVisible));
    }

    private static String modifiers(Element member, boolean finalMatters) {
        return member.getModifiers().stream()
                .filter(modifier -> modifier == Modifier.PROTECTED
                        || modifier == Modifier.STATIC
                        || (modifier == Modifier.FINAL && finalMatters))
                .sorted()
                .map(modifier -> modifier + " ")
                .collect(Collectors.joining());
    }

    private static String signature(ExecutableElement method, TypeElement type) {
        String start = method.getKind() != ElementKind.CONSTRUCTOR
                ? text(method.getReturnType()) + " "
                : type.getModifiers().contains(Modifier.ABSTRACT) ? "super " : "new ";
        return (typeParameters(method.getTypeParameters()) + " " + start).stripLeading()
                + call(method)
                + (method.getThrownTypes().isEmpty() ? "" : " throws " + texts(method.getThrownTypes()));
    }

    private static String call(ExecutableElement method) {
        String parameters =
                texts(method.getParameters().stream().map(Element::asType).toList());
        return (method.getKind() == ElementKind.CONSTRUCTOR ? "" : method.getSimpleName()) + "("
                + (method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")";
    }

    private static String typeParameters(List<? extends TypeParameterElement> parameters) {
        return parameters.isEmpty()
                ? ""
                : parameters.stream()
                        .map(each ->
                                (each + " extends " + texts(each.getBounds())).replaceFirst(" extends Object$", ""))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String texts(List<? extends TypeMirror> types) {
        return types.stream().map(Signatures::text).collect(Collectors.joining(", "));
    }

    /** Drops the commonest prefixes, and the type annotations that only newer compilers read from class files. */
    private static String text(TypeMirror type) {
        return type.toString()
                .replaceAll(" @[\\w.]+ (?=\\[|\\.\\.\\.)|@[\\w.]+ ", "")
                .replaceAll("\\b(java\\.lang\\.|java\\.util\\.|org\\.sondage\\.)", "");
    }
}
