def example = new File(checkout, 'docs/example')
example.traverse(type: groovy.io.FileType.FILES, preDir: { it.name == 'target' ? groovy.io.FileVisitResult.SKIP_SUBTREE : null }) {
    new File(basedir, example.relativePath(it)).tap { parentFile.mkdirs() }.bytes = it.bytes
}
true
