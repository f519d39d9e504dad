module b {
    exports shared to both, one;
}
