// JLS 9.6.3 and 9.7.5.
import java.lang.annotation.*;
@Repeatable(Tags.class) @interface Tag { }
@Target(ElementType.TYPE) @interface Tags { Tag[] value(); int extra() default 0; }
@Repeatable(NoValue.class) @interface A { } // error
@interface NoValue { }
@Repeatable(WrongValue.class) @interface B { } // error
@interface WrongValue { Tag[] value(); }
@Repeatable(NoDefault.class) @interface C { } // error
@interface NoDefault { C[] value(); int extra(); }
@Repeatable(Brief.class) @Retention(RetentionPolicy.RUNTIME) @interface D { } // error
@interface Brief { D[] value(); }
@Repeatable(Undocumented.class) @Documented @interface E { } // error
@interface Undocumented { E[] value(); }
@Repeatable(Uninherited.class) @Inherited @interface F { } // error
@interface Uninherited { F[] value(); }
@Repeatable(Wider.class) @Target(ElementType.FIELD) @interface G { } // error
@interface Wider { G[] value(); }
@Tag @Tag class Repeated { }
@Tag @Tags({ }) class OneAndContainer { }
@Tag @Tag @Tags({ }) class SeveralAndContainer { } // error
@NoValue @NoValue class NotRepeatable { } // error
class Field { @Tag @Tag int value; } // error
