// JLS 7.5.1.
import java.util.Date;
import java.util.Date;
import java.text.Annotation;
import java.lang.annotation.Annotation; // error
import java.util.Set; // error
class Set { }
