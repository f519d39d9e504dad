// JLS 8.1.6. javac finds this while parsing, and goes no further.
class Unsealed permits Free { } // error
class Free extends Unsealed { }
