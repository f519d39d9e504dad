module // error
    both {
    requires a;
    requires b;
}
