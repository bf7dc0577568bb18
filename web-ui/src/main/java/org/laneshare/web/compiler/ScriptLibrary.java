package org.laneshare.web.compiler;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.laneshare.web.substitutes.ScriptBuilder;
import org.laneshare.web.substitutes.ScriptText;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.jso.JSObject;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldHolder;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.CastInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * For the JavaScript target alone: hands texts, letters and the writing of numbers to the browser, where TeaVM would work through arrays of
 * characters and {@code BigInt}. It also drops the checks of casts, nearly all of which javac made for generics.
 */
@AutoService(TeaVMPlugin.class)
public final class ScriptLibrary implements TeaVMPlugin {
    private static final ValueType STRING = ValueType.parse(String.class);
    private static final String TEXT = "text";

    /** By class, the methods that {@link ScriptText} replaces. */
    private static final Map<String, List<String>> REPLACED = Map.of(
            "java.lang.Character",
                    List.of(
                            "isDigit(I)Z",
                            "isLetter(I)Z",
                            "isLetterOrDigit(I)Z",
                            "isLowerCase(I)Z",
                            "isUpperCase(I)Z",
                            "isJavaIdentifierStart(I)Z",
                            "isJavaIdentifierPart(C)Z",
                            "toLowerCase(C)C"),
            "java.lang.Double", List.of("toString(D)Ljava/lang/String;"),
            "java.lang.Integer", List.of("toString(I)Ljava/lang/String;"),
            "java.lang.String",
                    List.of(
                            "toLowerCase(Ljava/util/Locale;)Ljava/lang/String;",
                            "toUpperCase(Ljava/util/Locale;)Ljava/lang/String;",
                            "replace(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Ljava/lang/String;"));

    @Override
    public void install(TeaVMHost host) {
        if (host.getExtension(TeaVMJavaScriptHost.class) != null) {
            host.add(ScriptLibrary::replaceMethods);
            host.add(ScriptLibrary::replaceBuilder);
            host.add(ScriptLibrary::trustCasts);
        }
    }

    private static void replaceMethods(ClassHolder type, ClassHolderTransformerContext context) {
        for (String descriptor : REPLACED.getOrDefault(type.getName(), List.of())) {
            MethodHolder method =
                    Objects.requireNonNull(type.getMethod(MethodDescriptor.parse(descriptor)), descriptor);
            ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
            List<ValueEmitter> receiver =
                    method.hasModifier(ElementModifier.STATIC) ? List.of() : List.of(body.var(0, STRING));
            call(body, ScriptText.class, method.getName(), receiver, method, method.getResultType())
                    .returnValue();
        }
    }

    private static void replaceBuilder(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().equals(StringBuilder.class.getName())) {
            return;
        }
        FieldHolder field = new FieldHolder(TEXT);
        field.setType(STRING);
        type.addField(field);
        for (MethodReader inherited :
                context.getHierarchy().getClassSource().get(type.getParent()).getMethods()) {
            if (type.getMethod(inherited.getDescriptor()) == null && !inherited.hasModifier(ElementModifier.STATIC)) {
                MethodHolder own = new MethodHolder(inherited.getDescriptor());
                own.setLevel(AccessLevel.PUBLIC);
                type.addMethod(own);
            }
        }
        for (MethodHolder method : type.getMethods()) {
            ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
            ValueEmitter self = body.var(0, type);
            ValueType result = method.getResultType();
            boolean creates = method.getName().equals("<init>");
            List<ValueEmitter> text = creates ? List.of() : List.of(self.getField(TEXT, STRING));
            if (result instanceof ValueType.Primitive
                    || result.isObject(String.class)
                    || result.isObject(CharSequence.class)) {
                call(body, ScriptBuilder.class, method.getName(), text, method, result)
                        .returnValue();
                continue;
            }
            self.setField(
                    TEXT, call(body, ScriptBuilder.class, creates ? "create" : method.getName(), text, method, STRING));
            if (result == ValueType.VOID) {
                body.exit();
            } else {
                self.returnValue();
            }
        }
    }

    /** A static method, with some arguments first and then those of the method that it replaces. */
    private static ValueEmitter call(
            ProgramEmitter body,
            Class<?> owner,
            String name,
            List<ValueEmitter> first,
            MethodHolder replaced,
            ValueType result) {
        List<ValueEmitter> arguments = new ArrayList<>(first);
        for (int i = 0; i < replaced.parameterCount(); i++) {
            arguments.add(body.var(i + 1, replaced.parameterType(i)));
        }
        List<ValueType> signature =
                new ArrayList<>(arguments.stream().map(ValueEmitter::getType).toList());
        signature.add(result);
        return body.invoke(
                new MethodReference(owner.getName(), name, signature.toArray(ValueType[]::new)),
                arguments.toArray(ValueEmitter[]::new));
    }

    private static void trustCasts(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            for (BasicBlock block : method.getProgram() == null
                    ? List.<BasicBlock>of()
                    : method.getProgram().getBasicBlocks()) {
                for (Instruction instruction : block) {
                    if (instruction instanceof CastInstruction cast && !isScriptObject(cast.getTargetType(), context)) {
                        cast.setWeak(true);
                    }
                }
            }
        }
    }

    /** A cast to one of the browser's types is what unwraps the object, so it stays. */
    private static boolean isScriptObject(ValueType type, ClassHolderTransformerContext context) {
        return type instanceof ValueType.Array array
                ? isScriptObject(array.getItemType(), context)
                : context.getHierarchy().isSuperType(ValueType.parse(JSObject.class), type, true);
    }
}
