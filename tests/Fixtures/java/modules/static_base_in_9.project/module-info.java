// release: 9
module m {
    requires static java.base;
}
