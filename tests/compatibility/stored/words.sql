CREATE TABLE `words` (`id` int, `head` text, `class` text, `part_of` int, `labels` text, `log` text);
INSERT INTO `words` VALUES (10,'appel','n',2,'food;old',NULL),(2,'appelboom','n',0,NULL,'x'),(9,'boom','n',2,NULL,NULL);
CREATE TABLE `classes` (`code` text, `name` text);
INSERT INTO `classes` VALUES ('n','noun');
