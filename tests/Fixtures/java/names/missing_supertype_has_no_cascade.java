// A class with an unknown supertype gives one error for each missing name, and its subclasses none.
class Child extends Absent { // error
    Unknown other; // error
}
class GrandChild extends Child { }
