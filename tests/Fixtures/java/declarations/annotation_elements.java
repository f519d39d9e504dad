// JLS 9.7.1.
@interface One { int value(); }
@interface Many { int[] value() default { }; One[] ones() default { }; One one() default @One(1); }
@interface Kinds { String text() default ""; Class<?> kind() default int.class; Thread.State state() default Thread.State.NEW; }
class Use {
    static final int CONSTANT = 2;
    static final Class<?> KIND = Use.class;
    static final Thread.State STATE = Thread.State.NEW;
    static int variable;
    @One(CONSTANT + 1) @Many(1) @Kinds int fine;
    @Many(value = {1, 2}, ones = {@One(1), @One(2)}, one = @One(3)) int nested;
    @Kinds(text = "a" + CONSTANT, kind = String[].class, state = Thread.State.BLOCKED) int kinds;
    @String int notAnnotation; // error
    @Absent int unknown; // error
    @One int missing; // error
    @Kinds(other = 1) int unknownElement; // error
    @One(value = 1, value = 2) int twice; // error
    @One("one") int wrongType; // error
    @One(variable) int notConstant; // error
    @One({1}) int braces; // error
    @One(@One(1)) int annotation; // error
    @Many({{1}}) int deepBraces; // error
    @Many(new int[] {1}) int created; // error
    @Many(one = 1) int notNested; // error
    @Many(one = @Kinds) int wrongNested; // error
    @Kinds(text = null) int absent; // error
    @Kinds(kind = KIND) int notLiteral; // error
    @Kinds(state = STATE) int notEnumConstant; // error
}
class Forward {
    @One(LATER) int instance;
    @One(LATER) static int shared; // error
    @One(Forward.LATER) static int qualified;
    static final int LATER = 1;
}
