open module m {
    requires transitive java.base;
    opens // error
        p;
}
