// JLS 9.6.
import java.lang.annotation.*;
@interface Fine {
    int LIMIT = 1;
    int count() default 1;
    String[] names() default { };
    Class<? extends Number> kind();
    Thread.State state();
    Deprecated nested();
}
@interface Generic<T> { } // error
@interface Extends extends Cloneable { } // error
@interface Elements {
    int parameter(int a); // error
    <T> int generic(); // error
    int thrown() throws Exception; // error
    Object object(); // error
    Integer boxed(); // error
    int[][] matrix(); // error
    void nothing(); // error
    int hashCode(); // error
    Class<? extends Annotation> annotationType(); // error
}
@interface Itself { Itself[] inner(); } // error
interface Ordinary { int count() default 1; } // error
@Target({ElementType.FIELD, ElementType.FIELD}) @interface Twice { } // error
