class Ring {
    static class LeftBase { interface Port {} }
    static class RightBase { interface Plug {} }
    static class Left extends LeftBase implements Right.Plug {} // error
    static class Right extends RightBase implements Left.Port {}
}
