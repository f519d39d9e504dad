// JLS 7.4.1: only package-info.java may annotate a package.
@Deprecated // error
package shop;
class Till { }
