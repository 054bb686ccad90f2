/* outer /* { */ } */
struct View {
    let title = "a \(names.map { "}" }.joined()) b"
    let raw = #"\(" }"#
    func old() {
        guard let a = b else { return }
    }

    var text: String {
        """
        " }
        """
    }
    let sorted = items.filter { $0 > 1 }
        .sorted()
}
