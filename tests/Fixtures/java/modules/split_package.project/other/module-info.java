module other {
    requires a;
    requires b;
}
