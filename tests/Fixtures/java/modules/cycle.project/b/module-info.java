module b {
    requires static a; // error
}
