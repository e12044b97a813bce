/** Words that make a query a question without saying what it is about. */

export const FILLERS_ZH =
  /怎么办|怎么样|怎么做|怎么|怎样|如何|为什么|什么|哪些|哪个|哪里|能不能|可不可以|可以|要不要|需不需要|需要|用不用|是不是|有没有|行不行|是否|能否|多少|多大|多长|多厚|多久|多远|多高|多深|多宽|几次|几个|几遍|请问|一般|应该|才能|不能|以后|之后|时候|最多|最少|至少|就|才|吗|呢|啊|吧|了|的|是|得|要(?!求)|能(?!力)/g;

// prettier-ignore
export const FILLER_WORDS = new Set([
  'a', 'an', 'the', 'of', 'for', 'to', 'in', 'on', 'at', 'by', 'with', 'from', 'and', 'or', 'is', 'are', 'be', 'it', 'its', 'as', 'if', 'that', 'this',
  'how', 'what', 'when', 'which', 'where', 'who', 'why', 'can', 'could', 'may', 'must', 'shall', 'should', 'do', 'does', 'i', 'we', 'you', 'my', 'there',
  'many', 'much', 'need', 'needs', 'needed', 'have', 'has', 'get', 'ok', 'okay', 's', 'mm',
]);

/** Words of nearly every query and note. */
// prettier-ignore
export const WEAK_WORDS = new Set([
  '允许', '许偏', '要求', '规定', '标准', '最高', '最低', '最大', '最小', '毫米',
  'steel', 'allowed', 'limit', 'limits', 'requirement', 'requirements', 'required', 'maximum', 'minimum', 'max', 'min', 'far', 'long', 'big', 'm',
]);
