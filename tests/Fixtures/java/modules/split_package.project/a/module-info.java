module a {
    exports shared;
}
