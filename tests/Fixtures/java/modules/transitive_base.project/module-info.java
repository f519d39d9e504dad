// release: 17
module m {
    requires // error
        transitive java.base;
}
