module one {
    requires b;
}
