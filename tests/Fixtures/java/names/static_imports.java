// JLS 7.5.3: a static import needs an accessible static member, declared or inherited.
import static java.util.GregorianCalendar.getInstance;
import static java.util.GregorianCalendar.MONDAY;
import static java.util.List.of;
import static java.lang.String.length; // error
import static java.lang.String.absent; // error
import static java.lang.String.serialVersionUID; // error
import static java.util.ArrayList.copyOf; // error
class Use { }
