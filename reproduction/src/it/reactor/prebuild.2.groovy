// The first phase of a build removes an earlier pass.
assert !new File(basedir, 'reproduction/target/afscn/summary.md').exists()
true
