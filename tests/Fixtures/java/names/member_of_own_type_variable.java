class Shape { static class Point {} }

class Early<S extends Shape> extends S.Point {} // error
