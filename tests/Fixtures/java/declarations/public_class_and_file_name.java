// JLS 7.6.
public class public_class_and_file_name { public class Member { } }
public interface Other { } // error
