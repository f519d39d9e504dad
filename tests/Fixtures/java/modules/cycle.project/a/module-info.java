module a {
    requires b; // error
    requires c;
}
