// release: 17
class NullLabelBefore21 {
    void label(String s) { switch (s) { case null: default: } } // error
    int stillChecked() { return ""; } // error
}
