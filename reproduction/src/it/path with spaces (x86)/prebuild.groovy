def fixtures = new File(checkout, 'reproduction/src/it/fixtures')
def copy = { String from, String to ->
    new File(basedir, to).tap { parentFile.mkdirs() }.bytes = new File(fixtures, from).bytes
}
copy('toy.csv', 'my days (new)/toy.csv')
['baseline.csv', 'published/toy.csv', 'studies/toy.yaml'].each { copy("passing/$it", "my studies (new)/$it") }
true
