module m {
    exports app;
    exports notes; // error
}
