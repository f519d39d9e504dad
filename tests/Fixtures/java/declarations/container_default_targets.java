import java.lang.annotation.*;
import static java.lang.annotation.ElementType.*;

@Target(TYPE_PARAMETER) @interface Hints { Hint[] value(); }
@Repeatable(Hints.class) // error
@interface Hint {}

@Target(MODULE) @interface Notes { Note[] value(); }
@Repeatable(Notes.class)
@interface Note {}

@interface Tags { Tag[] value(); }
@Target({TYPE, FIELD, METHOD, PARAMETER, CONSTRUCTOR, LOCAL_VARIABLE, PACKAGE, MODULE, RECORD_COMPONENT})
@Repeatable(Tags.class)
@interface Tag {}
