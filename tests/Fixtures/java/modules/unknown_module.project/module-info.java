module m {
    requires
        no
        .such; // error
}
