import java.nio.file.Files

assert !new File(basedir, 'target').exists(): 'a shard writes nothing but its store'

// Copying fails if two shards hold the same record.
new File(basedir, 'shards').eachDir { shard ->
    shard.eachFileRecurse(groovy.io.FileType.FILES) { file ->
        def merged = new File(basedir, "merged/${shard.relativePath(file)}").tap { parentFile.mkdirs() }
        Files.copy(file.toPath(), merged.toPath())
    }
}
true
