// JLS 9.6.4.1 and 9.7.4.
import java.lang.annotation.*;
import java.util.*;
@interface Anywhere { }
@Target(ElementType.FIELD) @interface OnField { }
@Target(ElementType.TYPE) @interface OnType { }
@Target(ElementType.ANNOTATION_TYPE) @interface Meta { }
@Target(ElementType.TYPE_USE) @interface Use { }
@Target({ }) @interface Nowhere { }
@OnType @Meta @Use @interface Marked { }
@Meta class NotAnnotation { } // error
@OnField class NotField { } // error
@Nowhere class Never { } // error
record Component(@OnField @Use @Anywhere int a) { }
record WrongComponent(@OnType int a) { } // error
enum Constants { @OnField ONE, @Use TWO }
@Use class Places<@Use @Anywhere T> extends @Use Object {
    class Inner { }
    @Use Places() { }
    @Use @OnField int field;
    @Use int result(@Use int parameter) throws @Use Exception { return 0; }
    @Use void nothing() { } // error
    @OnField void method() { } // error
    void parameter(@OnField int a) { } // error
    <@OnField U> void variable() { } // error
    List<@Use ? extends @Use String @Use []> arguments;
    List<@Anywhere String> declarationOnly; // error
    java.lang.@Use String qualified;
    @Use java.lang.String scoped; // error
    @Use Map.Entry<T, T> nested; // error
    List<@Use Map.Entry<T, T>> nestedArgument; // error
    @Use Places<T>.@Use Inner enclosing;
    @OnField java.lang.String declaration;
    void receiver(@Use Places<T> this) { }
    void wrongReceiver(@Anywhere Places<T> this) { } // error
}
